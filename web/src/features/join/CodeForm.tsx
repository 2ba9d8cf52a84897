import { useState } from "react";
import { useLocation } from "wouter";
import { Button } from "../../ui/Button";
import { TextField } from "../../ui/Field";
import css from "./join.module.css";

export function CodeForm({ initial = "" }: { initial?: string }) {
  const [typed, setTyped] = useState(initial);
  const [, navigate] = useLocation();

  return (
    <form
      className={css.code}
      onSubmit={(event) => {
        event.preventDefault();
        // People paste the whole link, too.
        const code = typed.replace(/^.*\/j\//, "").replace(/[^\p{L}\p{N}-]/gu, "");
        if (code) navigate(`/j/${encodeURIComponent(code)}`);
      }}
    >
      <TextField
        label="Join code"
        placeholder="XXX-XXX-XXX"
        required
        autoComplete="off"
        autoCapitalize="characters"
        spellCheck={false}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Button type="submit" variant="primary">
        Continue
      </Button>
    </form>
  );
}
