import type { RootContent } from "hast";
import { common, createLowlight } from "lowlight";
import { createElement, type ReactNode } from "react";

const lowlight = createLowlight(common);

export function highlight(code: string, language: string): ReactNode {
  return lowlight.registered(language)
    ? lowlight.highlight(language, code).children.map(toNode)
    : code;
}

function toNode(node: RootContent, key: number): ReactNode {
  if (node.type !== "element") return node.type === "text" ? node.value : null;
  const className = [node.properties.className].flat().join(" ");
  return createElement("span", { key, className }, node.children.map(toNode));
}
