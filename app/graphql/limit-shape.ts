import {
  GraphQLError,
  Kind,
  type ASTVisitor,
  type SelectionSetNode,
  type ValidationContext,
} from "graphql";

/** The introspection query that tools send is 15 deep. */
const MOST_DEPTH = 20;
const MOST_ALIASES = 50;

interface Shape {
  depth: number;
  aliases: number;
}

const FLAT: Shape = { depth: 0, aliases: 0 };

/** Refuses an operation that is too deep or has too many aliases, once its fragments are spread. */
export function limitShape(context: ValidationContext): ASTVisitor {
  const fragments = new Map<string, Shape>();

  function fragmentShape(name: string): Shape {
    if (!fragments.has(name)) {
      // A cycle is another rule's to report.
      fragments.set(name, FLAT);
      fragments.set(name, shapeOf(context.getFragment(name)?.selectionSet));
    }
    return fragments.get(name) ?? FLAT;
  }

  function shapeOf(set: SelectionSetNode | undefined): Shape {
    const shapes = (set?.selections ?? []).map((node): Shape => {
      if (node.kind === Kind.FRAGMENT_SPREAD) return fragmentShape(node.name.value);
      const inner = shapeOf(node.selectionSet);
      if (node.kind === Kind.INLINE_FRAGMENT) return inner;
      return { depth: inner.depth + 1, aliases: inner.aliases + (node.alias ? 1 : 0) };
    });
    return {
      depth: Math.max(0, ...shapes.map(({ depth }) => depth)),
      aliases: shapes.reduce((sum, { aliases }) => sum + aliases, 0),
    };
  }

  return {
    OperationDefinition(operation) {
      const refuse = (message: string): void =>
        context.reportError(
          new GraphQLError(message, { nodes: operation, extensions: { code: "TOO_COSTLY" } }),
        );
      const { depth, aliases } = shapeOf(operation.selectionSet);
      if (depth > MOST_DEPTH)
        refuse(`This operation is ${depth} fields deep, and the limit is ${MOST_DEPTH}.`);
      if (aliases > MOST_ALIASES)
        refuse(`This operation has ${aliases} aliases, and the limit is ${MOST_ALIASES}.`);
    },
  };
}
