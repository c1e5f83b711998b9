import { getNamedType, getOperationAST, isInputObjectType, typeFromAST } from "graphql";
import { TypeInfo, visit, visitWithTypeInfo } from "graphql";
import { OPEN_SOURCE } from "./open-source-fields";

const allowed = new Set(
  Object.values(OPEN_SOURCE).flatMap((types) =>
    Object.entries(types).flatMap(([type, fields]) =>
      fields
        .trim()
        .split(/\s+/)
        .map((field) => `${type}.${field}`),
    ),
  ),
);

/** Magento makes the rest of this input from the merchant's own attributes. */
const isAttributeFilter = (name) => name.startsWith("ProductAttributeFilterInput.");

function inputFieldsOf(value, type) {
  if (Array.isArray(value)) return value.flatMap((item) => inputFieldsOf(item, type));
  const named = getNamedType(type);
  if (value == null || !isInputObjectType(named)) return [];
  return Object.entries(value).flatMap(([field, inner]) => [
    `${named.name}.${field}`,
    ...inputFieldsOf(inner, named.getFields()[field]?.type),
  ]);
}

/** The fields, arguments and input fields of a request. A field is named after its interface. */
export function coordinatesOf(schema, document, variables = {}) {
  const info = new TypeInfo(schema);
  const fieldName = () => {
    const [parent, field] = [info.getParentType(), info.getFieldDef()?.name];
    const owner = parent?.getInterfaces?.().find((each) => field in each.getFields()) ?? parent;
    return `${owner?.name}.${field}`;
  };
  const used = [];
  const visitor = {
    Field: ({ name }) => void (name.value === "__typename" || used.push(fieldName())),
    Argument: ({ name }) => void used.push(`${fieldName()}(${name.value})`),
    ObjectField: ({ name }) =>
      void used.push(`${getNamedType(info.getParentInputType())}.${name.value}`),
  };
  visit(document, visitWithTypeInfo(info, visitor));
  for (const { variable, type } of getOperationAST(document).variableDefinitions)
    used.push(...inputFieldsOf(variables[variable.name.value], typeFromAST(schema, type)));
  return [...new Set(used)];
}

/** The two schemas are Adobe Commerce's, so a valid request may still be beyond Open Source. */
export const outsideOpenSource = (schema, document, variables?) =>
  coordinatesOf(schema, document, variables)
    .filter((name) => !allowed.has(name) && !isAttributeFilter(name))
    .map((name) => `${name} is not known to be in Magento Open Source.`);

export function sizeOf(document) {
  const size = { fields: 0, depth: 0 };
  let depth = 0;
  visit(document, {
    Field: {
      enter() {
        size.fields++;
        size.depth = Math.max(size.depth, ++depth);
      },
      leave: () => void depth--,
    },
  });
  return size;
}
