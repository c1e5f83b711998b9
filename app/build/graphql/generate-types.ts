import { codegen } from "@graphql-codegen/core";
import * as typedDocuments from "@graphql-codegen/typed-document-node";
import * as operations from "@graphql-codegen/typescript-operations";
import {
  Kind,
  NoUnusedFragmentsRule,
  parse,
  printSchema,
  specifiedRules,
  validate,
  type DefinitionNode,
  type DocumentNode,
  type GraphQLSchema,
} from "graphql";
import { UserError } from "../../extension/user-error";
import { describeError } from "./read-document";

const MOST_ERRORS = 10;

const RULES = specifiedRules.filter((rule) => rule !== NoUnusedFragmentsRule);

/** The source of `~/graphql/graphql`: a typed document for each operation, and their types. */
export async function generateTypes(
  schema: GraphQLSchema,
  definitions: DefinitionNode[],
  scalars: Record<string, string>,
): Promise<string> {
  // An operation with no name has no export here, and is used by importing its file.
  const named = definitions.filter((node) => "name" in node && node.name);
  if (named.length === 0) return "export {};\n";
  const document: DocumentNode = { kind: Kind.DOCUMENT, definitions: named };
  const errors = validate(schema, document, RULES);
  if (errors.length > 0) {
    const mend =
      "Correct these documents, or add the extension whose types they use, such as commerce().";
    throw new UserError([...errors.slice(0, MOST_ERRORS).map(describeError), mend].join("\n"));
  }

  return codegen({
    filename: "graphql.ts",
    schema: parse(printSchema(schema)),
    schemaAst: schema,
    documents: [{ document }],
    skipDocumentsValidation: true,
    plugins: [{ operations: {} }, { typedDocuments: {} }],
    pluginMap: { operations, typedDocuments },
    config: {
      useTypeImports: true,
      dedupeOperationSuffix: true,
      scalars,
      defaultScalarType: "unknown",
      namingConvention: "keep",
    },
  });
}
