import Search from "@front-commerce/theme-chocolatine/routes/_main.search";

export { ErrorBoundary, loader, meta } from "@front-commerce/theme-chocolatine/routes/_main.search";

export default function SearchWithTip() {
  return (
    <>
      <p>Tip: search by colour</p>
      <Search />
    </>
  );
}
