import {
  GraphQLError,
  Kind,
  getNamedType,
  getNullableType,
  isInterfaceType,
  isListType,
  isObjectType,
  type ASTVisitor,
  type GraphQLNamedType,
  type SelectionSetNode,
  type ValidationContext,
} from "graphql";

/** A field costs 1, and a list costs this many times what is inside it. */
const LIST_FACTOR = 10;
const MOST_COST = 50_000;

/** A field of the root is where the work starts, such as a search, so each alias of one costs more. */
const ROOT_FIELD_COST = 1000;

/** Refuses an operation whose lists, one inside another, could keep the server from its shoppers. */
export function limitCost(context: ValidationContext): ASTVisitor {
  const schema = context.getSchema();
  const fragments = new Map<string, number>();

  function fragmentCost(name: string): number {
    const fragment = context.getFragment(name);
    if (fragment && !fragments.has(name)) {
      // A cycle is another rule's to report.
      fragments.set(name, 0);
      fragments.set(
        name,
        costOf(fragment.selectionSet, schema.getType(fragment.typeCondition.name.value)),
      );
    }
    return fragments.get(name) ?? 0;
  }

  function costOf(
    set: SelectionSetNode | undefined,
    type: GraphQLNamedType | null | undefined,
  ): number {
    const fields = isObjectType(type) || isInterfaceType(type) ? type.getFields() : {};
    const own =
      type && (type === schema.getQueryType() || type === schema.getMutationType())
        ? ROOT_FIELD_COST
        : 1;
    const costs = (set?.selections ?? []).map((node) => {
      if (node.kind === Kind.FRAGMENT_SPREAD) return fragmentCost(node.name.value);
      if (node.kind === Kind.INLINE_FRAGMENT) {
        return costOf(
          node.selectionSet,
          node.typeCondition ? schema.getType(node.typeCondition.name.value) : type,
        );
      }
      const field = fields[node.name.value];
      if (!field) return 1;
      const factor = isListType(getNullableType(field.type)) ? LIST_FACTOR : 1;
      return own + factor * costOf(node.selectionSet, getNamedType(field.type));
    });
    return costs.reduce((sum, cost) => sum + cost, 0);
  }

  return {
    OperationDefinition(operation) {
      const cost = costOf(operation.selectionSet, schema.getRootType(operation.operation));
      if (cost <= MOST_COST) return;
      const message = `This operation costs ${cost}, and the limit is ${MOST_COST}. Nest fewer lists, or ask for fewer fields.`;
      context.reportError(
        new GraphQLError(message, { nodes: operation, extensions: { code: "TOO_COSTLY" } }),
      );
    },
  };
}
