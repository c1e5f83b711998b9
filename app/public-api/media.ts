export * from "../media/index.server";
