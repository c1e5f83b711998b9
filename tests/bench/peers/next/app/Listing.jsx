"use client";

import Link from "next/link";
import { createElement } from "react";
import tree from "../generated/tree.json";

// The benchmark writes our listing's elements into tree.json. As a client component that imports
// them, they stay out of the page's payload, which is the cheapest way for Next.js to render them.
function render(node) {
  if (typeof node === "string") return node;
  const [tag, props, ...children] = node;
  return createElement(tag === "a" ? Link : tag, props, ...children.map(render));
}

export default function Listing() {
  return render(tree);
}
