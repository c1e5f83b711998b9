import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync } from "node:fs";
import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";

const HOME = fileURLToPath(new URL("../../node_modules/.cache/debian-chromium", import.meta.url));
const PACKAGES = ["chromium-headless-shell", "fonts-liberation"];

/** Downloads the packages, with whatever they need that the machine lacks, and unpacks them. */
function unpack(work: string): string {
  const [lists, archives, root] = ["lists", "archives", "root"].map((dir) => path.join(work, dir));
  for (const dir of [lists, archives]) mkdirSync(path.join(dir, "partial"), { recursive: true });
  const options = [`Dir::State::Lists=${lists}`, `Dir::Cache=${work}`, "Debug::NoLocking=1"];
  const apt = (...args: string[]) =>
    execFileSync("apt-get", [...options.flatMap((option) => ["-o", option]), "-qq", ...args], {
      stdio: "pipe",
    });
  apt("update");
  apt("install", "--download-only", "--no-install-recommends", ...PACKAGES);
  for (const file of readdirSync(archives).filter((name) => name.endsWith(".deb"))) {
    execFileSync("dpkg-deb", ["--extract", path.join(archives, file), root]);
  }
  writeFileSync(
    path.join(root, "fonts.conf"),
    `<fontconfig>
      <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
      <dir>${HOME}/usr/share/fonts</dir>
      <cachedir>${HOME}/font-cache</cachedir>
    </fontconfig>`,
  );
  return root;
}

/** Debian's own Chromium, in a folder of the project's. It needs no root, and installs nothing. */
export function debianChromium() {
  if (!existsSync(HOME)) {
    process.stderr.write("No Chromium is installed: fetching Debian's, once.\n");
    mkdirSync(path.dirname(HOME), { recursive: true });
    const work = mkdtempSync(`${HOME}-`);
    try {
      const root = unpack(work);
      if (!existsSync(HOME)) renameSync(root, HOME);
    } finally {
      rmSync(work, { recursive: true });
    }
  }
  const libraries = globSync("{,usr/}lib/**/*.so*", { cwd: HOME, absolute: true });
  return {
    executablePath: path.join(HOME, "usr/lib/chromium/chromium-headless-shell"),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: [...new Set(libraries.map((file) => path.dirname(file)))].join(":"),
      FONTCONFIG_FILE: path.join(HOME, "fonts.conf"),
    },
  };
}
