import path from "node:path";
import { watch } from "chokidar";
import type { Composition } from "./compose";
import { GRAPHQL_FILE } from "./graphql/read-document";

const SETTLE_MS = 100;

type Watched = Pick<Composition, "folders" | "files"> & { anyFile?: boolean };

export interface CompositionWatcher {
  follow(watched: Watched): void;
  close(): Promise<void>;
}

function changesComposition(
  { folders, files, anyFile }: Watched,
  event: string,
  file: string,
): boolean {
  if (anyFile || files.includes(file)) return true;
  if (event === "add" && GRAPHQL_FILE.test(file)) return true;
  const isListed = folders.some((folder) => file.startsWith(folder + path.sep));
  // An editor's swap and backup files come and go too.
  const isSource = /\.([jt]sx?|s?css|gql|graphql|json|svg)$/.test(file);
  return isListed && isSource && (event !== "change" || file.endsWith(".json"));
}

/** Calls back when a change needs more than a hot reload: a new route, a document, a setting. */
export function watchComposition(
  root: string,
  first: Watched,
  onChange: () => void,
): CompositionWatcher {
  let watched = first;
  let timer: NodeJS.Timeout | undefined;
  const isSkipped = (file: string): boolean =>
    path
      .relative(root, file)
      .split(path.sep)
      .some((part) => /^(node_modules$|\.[^.])/.test(part));
  const watcher = watch([root, ...first.folders], { ignoreInitial: true, ignored: isSkipped });

  watcher.on("all", (event, file) => {
    if (event.endsWith("Dir") || !changesComposition(watched, event, file)) return;
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MS);
  });
  return {
    follow: (next) => void (watched = next),
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}
