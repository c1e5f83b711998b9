export { graphqlWithPreload as default } from "../preload/graphql-with-preload";
