import { expect, test } from "vitest";
import { refuseUnreadableForms } from "./unreadable-form";

function post(type: string, action) {
  const init = { method: "POST", body: "text=hello", headers: { "content-type": type } };
  return refuseUnreadableForms(action)({ request: new Request("http://shop.test/", init) });
}

const FORM = "application/x-www-form-urlencoded";
const readText = async ({ request }) => (await request.formData()).get("text");

test.each(["multipart/form-data; boundary=x", "multipart/form-data", "application/json"])(
  "a body that is no form of %s is a 400",
  (type) => expect(post(type, readText)).rejects.toMatchObject({ status: 400 }),
);

test("an action gets its form, and its own faults stay errors", async () => {
  expect(await post(FORM, readText)).toBe("hello");
  const twice = (args) => readText(args).then(() => readText(args));
  const careless = async (args) => (await readText(args).catch(() => null)).length;
  await expect(post(FORM, twice)).rejects.toThrow(TypeError);
  await expect(post("application/json", careless)).rejects.toThrow(TypeError);
});
