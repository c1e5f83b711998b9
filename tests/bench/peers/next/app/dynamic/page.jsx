export { default } from "../cached/page";

export const dynamic = "force-dynamic";
