import { isStaff, type Resource } from "@atelier/client";
import { CodeXml, File, Link, Presentation } from "lucide-react";
import { lazy, memo, useState } from "react";
import { useRoomState } from "../../room/hooks";
import { Slot } from "../../room/Slot";
import { Boundary } from "../../ui/Boundary";
import { Button } from "../../ui/Button";
import { DownloadLink } from "../../ui/download";
import { formatSize } from "../../ui/formatSize";
import { CodeBlock } from "../../ui/markdown/CodeBlock";
import { LoadingOrFailed } from "../../ui/states";
import { useFileUrl, useText } from "./files";
import css from "./resource.module.css";

const StaffActions = lazy(() => import("./StaffActions"));

const ICONS = {
  snippet: CodeXml,
  link: Link,
  file: File,
  pdf: Presentation,
  markdown: Presentation,
};

export const ResourceCard = memo(function ResourceCard({ resource }: { resource: Resource }) {
  const staff = useRoomState(({ me }) => isStaff(me.role));
  const Icon = ICONS[resource.kind];
  return (
    <article className={css.card} aria-label={resource.title}>
      <div className={css.head}>
        <span className={css.emblem}>
          <Icon size={18} aria-hidden />
        </span>
        <div className={css.name}>
          <h3 dir="auto">
            {resource.url ? (
              <a href={resource.url} target="_blank" rel="noopener noreferrer">
                {resource.title}
              </a>
            ) : (
              resource.title
            )}
          </h3>
          {resource.url ? (
            <p className="truncate">{hostOf(resource.url)}</p>
          ) : (
            <Facts resource={resource} />
          )}
        </div>
        <div className={`row end ${css.actions}`}>
          <Slot of="resourceActions" resource={resource} />
          {staff && (
            <Boundary quiet>
              <StaffActions resource={resource} />
            </Boundary>
          )}
        </div>
      </div>
      {resource.kind === "snippet" && <Snippet resource={resource} />}
    </article>
  );
});

function Facts({ resource }: { resource: Resource }) {
  const { pages, language, size, file_name } = resource;
  const fact = pages ? `${pages.toLocaleString()} ${pages === 1 ? "slide" : "slides"}` : language;
  return (
    <p>
      {fact && `${fact} · `}
      <DownloadLink url={useFileUrl(resource)} title={file_name ?? undefined}>
        Download ({formatSize(size ?? 0)})
      </DownloadLink>
    </p>
  );
}

/** A long one is fetched only by those who ask for it. */
function Snippet({ resource }: { resource: Resource }) {
  const [asked, setAsked] = useState(false);
  if (asked || resource.content !== null) return <Code resource={resource} />;
  return (
    <Button small onClick={() => setAsked(true)}>
      Show code
    </Button>
  );
}

function Code({ resource }: { resource: Resource }) {
  const { text, ...query } = useText(resource);
  if (text === undefined) return <LoadingOrFailed query={query} />;
  return <CodeBlock code={text} language={resource.language ?? undefined} />;
}

/** Where the link really leads, whatever its title says. */
function hostOf(url: string): string {
  return URL.canParse(url) ? new URL(url).host : url;
}
