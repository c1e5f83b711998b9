import { FrontCommerceApp } from "@front-commerce/remix";
import { createHandle } from "@front-commerce/remix/handle";
import {
  defer,
  json,
  type ActionFunctionArgs,
  type LoaderFunctionArgs,
  type MetaFunction,
} from "@remix-run/node";
import { Await, Form, Link, useActionData, useLoaderData, useParams } from "@remix-run/react";
import { Suspense } from "react";
import { serverOnly$ } from "vite-env-only";

export const handle = createHandle({ dynamicRoute: { type: "note" } });

export const readKey = serverOnly$(
  (app: FrontCommerceApp) => `only-on-the-server:${app.config.acme?.apiKey}`,
);

export const loader = async ({ params, request }: LoaderFunctionArgs) => {
  if (params.id === "broken") throw new Response("Gone", { status: 410 });
  const comments = new Promise<string>((resolve) => setTimeout(resolve, 50, "Two comments"));
  return defer({ title: `Note ${params.id}`, path: new URL(request.url).pathname, comments });
};

export const action = async ({ params, request, context }: ActionFunctionArgs) => {
  const signed = !!readKey?.(new FrontCommerceApp(context.frontCommerce));
  const text = String((await request.formData()).get("text"));
  return json({ saved: `${text} on note ${params.id}`, signed, at: new Date(0) }, 201);
};

export const meta: MetaFunction<typeof loader> = ({ data }) => [{ title: data?.title }];

export default function Note() {
  const { title, path, comments } = useLoaderData<typeof loader>();
  const result = useActionData<typeof action>();
  return (
    <article>
      <h1>{title}</h1>
      <p>{`Params ${JSON.stringify(useParams())} at ${path}`}</p>
      <Suspense fallback={<p>Loading comments</p>}>
        <Await resolve={comments}>{(text) => <p>{text}</p>}</Await>
      </Suspense>
      <Form method="post">
        <input name="text" aria-label="Comment" />
        <button>Send</button>
      </Form>
      {result?.signed && <output>{`${result.saved} in ${result.at.slice(0, 4)}`}</output>}
      <Link to="/deuxième note.html">Next note</Link>
    </article>
  );
}

export function ErrorBoundary() {
  return <h1>This note is gone</h1>;
}
