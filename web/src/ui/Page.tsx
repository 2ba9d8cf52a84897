import { type ReactNode, useEffect, useRef } from "react";
import { Link } from "wouter";
import { Boundary } from "./Boundary";
import { LinkButton } from "./Button";
import logo from "./logo.svg";
import { Menu } from "./Menu";
import { useObservable } from "./observable";
import css from "./Page.module.css";
import { currentUser } from "./server";
import { SiteMenuItems } from "./siteMenu";
import { useTitle } from "./useTitle";

interface PageProps {
  title?: string;
  width?: "narrow" | "medium";
  children: ReactNode;
}

/** The frame of every page but the room. */
export function Page({ title, width, children }: PageProps) {
  const user = useObservable(currentUser);
  const main = useRef<HTMLElement>(null);
  useTitle(title);

  // The link that led here is gone, and with it the place of a keyboard or a screen reader.
  useEffect(() => {
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);

  return (
    <div className={css.page}>
      <header className={css.bar}>
        <Link to="/" className={css.brand}>
          <img src={logo} alt="" width={30} height={30} />
          Atelier
        </Link>
        <div className="row tight">
          {(!user || user.guest) && (
            <LinkButton to="/sign-in" variant="quiet">
              Sign in
            </LinkButton>
          )}
          <Menu name="Menu">
            <SiteMenuItems />
          </Menu>
        </div>
      </header>
      <main ref={main} tabIndex={-1} className={`stack ${css.main}`} data-width={width}>
        <Boundary>{children}</Boundary>
      </main>
    </div>
  );
}
