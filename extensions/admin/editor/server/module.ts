import { createGraphQLModule } from "devanture/graphql";

export const editorModule = createGraphQLModule({
  namespace: "Admin/Editor",
  dependencies: ["Front-Commerce/Wysiwyg"],
  typeDefs: /* GraphQL */ `
    extend type Query {
      "Unsaved content, for the admin's editor alone."
      editorDrawing(html: String!): Wysiwyg
    }
  `,
  resolvers: {
    Query: {
      editorDrawing(_root, { html }: { html: string }, { user, loaders }) {
        return user.permissions.isAllowedTo("admin.content") ? loaders.Wysiwyg.parse(html) : null;
      },
    },
  },
});
