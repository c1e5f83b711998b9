import sharp from "sharp";
import { serve } from "./loopback";
import { mock } from "./prismic-content";

export const ACCESS_TOKEN = "MC5a-access-token";

const LANGUAGES = [
  { id: "en-us", name: "English - United States", is_master: true },
  { id: "fr-fr", name: "French - France", is_master: false },
];

const refuse = (status: number, type: string, message: string) =>
  Response.json({ type, message }, { status });

function valuesAt(document, path: string): unknown[] {
  const [scope, name, field] = path.split(".");
  if (scope === "document") return [document[name!]];
  if (document.type !== name) return [];
  return field === "uid" ? [document.uid, ...(document.formerUids ?? [])] : [document.data[field!]];
}

/** Applies one `q` parameter, or gives the response with which Prismic refuses it. */
function narrow(documents, all, query: string) {
  const [, name, path = "", text = ""] =
    /^\[\[(at|fulltext)\(([\w.-]+), "([^"\\]*)"\)\]\]$/.exec(query) ?? [];
  if (!name) return refuse(400, "parsing-error", `Cannot parse the query '${query}'`);
  if (path.startsWith("my.") && !all.some((each) => valuesAt(each, path)[0] != null)) {
    const message = `[function ${name}(..)] unexpected field '${path}' on line:1 col:6`;
    return refuse(400, "parsing-error", message);
  }
  if (name === "at") return documents.filter((each) => valuesAt(each, path).includes(text));
  const words = text.toLowerCase().split(" ");
  return documents.filter(({ data }) =>
    words.every((word) => JSON.stringify(Object.values(data)).toLowerCase().includes(word)),
  );
}

function search(all, url: URL) {
  const params = url.searchParams;
  const lang = params.get("lang") ?? "en-us";
  let documents = all.filter((each) => lang === "*" || each.lang === lang);
  for (const query of params.getAll("q")) {
    documents = narrow(documents, all, query);
    if (documents instanceof Response) return documents;
  }
  const [, field, descending] = /^\[(\S+)( desc)?\]$/.exec(params.get("orderings") ?? "") ?? [];
  const keyOf = (document) => String(valuesAt(document, field!)[0]);
  if (field) documents.sort((a, b) => keyOf(a).localeCompare(keyOf(b)) * (descending ? -1 : 1));
  return Response.json(
    mock.api.query({
      documents: documents.map((document) => ({ ...document, href: url.href })),
      page: Number(params.get("page") ?? 1),
      pageSize: Number(params.get("pageSize") ?? 20),
    }),
  );
}

/** Red on the left and blue on the right, cropped and scaled as imgix would. */
async function flag(params: URLSearchParams) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="400">
    <path d="M0 0h400v400H0z" fill="red"/><path d="M400 0h400v400H400z" fill="blue"/></svg>`;
  const [left, top, width, height] = (params.get("rect") ?? "0,0,800,400").split(",").map(Number);
  const image = sharp(Buffer.from(svg)).extract({ left, top, width, height });
  return new Response(
    await image
      .resize(Number(params.get("w") ?? width))
      .png()
      .toBuffer(),
  );
}

/** A stand-in for a private repository's Content API, and for its image host. */
export async function startPrismic() {
  const repository = mock.api.repository();
  const state = {
    documents: [] as Record<string, unknown>[],
    ref: "ref-0",
    requests: [] as URL[],
    /** Answers in the API's place, unless it returns nothing. */
    intercept: undefined as undefined | ((url: URL) => unknown),
    /** Former refs expire at once. */
    publish(documents: Record<string, unknown>[]) {
      state.documents = documents;
      state.ref = `ref-${Number(state.ref.slice(4)) + 1}`;
    },
  };

  const server = await serve(async (request) => {
    const url = new URL(request.url);
    state.requests.push(url);
    const intercepted = await state.intercept?.(url);
    if (intercepted instanceof Response) return intercepted;
    if (url.pathname.startsWith("/acme/")) return flag(url.searchParams);
    if (request.url.length > 2048) return new Response("URI too long", { status: 414 });
    if (url.searchParams.get("access_token") !== ACCESS_TOKEN) {
      return refuse(401, "api_security_error", "Invalid access token");
    }
    if (url.pathname === "/api/v2") {
      const refs = [{ ...repository.refs[0], ref: state.ref }];
      return Response.json({
        ...repository,
        refs,
        languages: LANGUAGES,
        integrationFieldsRef: null,
      });
    }
    if (url.pathname !== "/api/v2/documents/search") return new Response(null, { status: 404 });
    if (url.searchParams.get("ref") !== state.ref) {
      return refuse(410, "api_validation_error", `Ref expired. Master ref is: ${state.ref}`);
    }
    return search(state.documents, url);
  });
  return Object.assign(state, server);
}

export type PrismicServer = Awaited<ReturnType<typeof startPrismic>>;
