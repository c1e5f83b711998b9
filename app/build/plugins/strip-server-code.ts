import babel, { type NodePath, type Visitor } from "@babel/core";
import { deadCodeElimination, findReferencedIdentifiers } from "babel-dead-code-elimination";
import type { Plugin } from "vite";

const SERVER_EXPORTS = new Set(["loader", "action", "headers", "middleware"]);
const SERVER_HANDLE_KEY = "getSitemapEntries";

const nameOf = (node: babel.Node | null | undefined): string =>
  node?.type === "Identifier" ? node.name : node?.type === "StringLiteral" ? node.value : "";

const handleCode: Visitor = {
  ObjectMember(member) {
    const isLiteral = member.parentPath.isObjectExpression();
    if (isLiteral && nameOf(member.node.key) === SERVER_HANDLE_KEY) member.remove();
  },
};

const isExported = (path: NodePath | null): boolean =>
  !!path?.parentPath?.isExportNamedDeclaration();

const serverExports: Visitor = {
  ExportSpecifier(specifier) {
    if (!SERVER_EXPORTS.has(nameOf(specifier.node.exported))) return;
    const isAlone = specifier.inList && Object(specifier.container).length === 1;
    (isAlone ? specifier.parentPath : specifier).remove();
  },
  FunctionDeclaration(declaration) {
    if (isExported(declaration) && SERVER_EXPORTS.has(nameOf(declaration.node.id)))
      declaration.remove();
  },
  VariableDeclarator(declarator) {
    if (isExported(declarator.parentPath) && SERVER_EXPORTS.has(nameOf(declarator.node.id))) {
      declarator.remove();
    }
  },
};

/**
 * Keeps from the browser what the router's own plugin would leave: a handle's sitemap function,
 * and the loader of a replaced route that its override imports. What only they used goes too.
 */
export function stripServerCode(replacedRoutes: string[]): Plugin {
  return {
    name: "devanture:strip-server-code",
    applyToEnvironment: ({ config }) => config.consumer === "client",
    transform(code, id) {
      const file = id.replace(/\?.*/, "");
      const isReplaced = replacedRoutes.includes(file);
      if (!isReplaced && !(/\.m?[jt]sx?$/.test(file) && code.includes(SERVER_HANDLE_KEY)))
        return null;

      const options = { babelrc: false, configFile: false, sourceMaps: true, filename: file };
      const ast = babel.parseSync(code, options);
      if (!ast) return null;
      const used = findReferencedIdentifiers(ast);
      babel.traverse(ast, isReplaced ? { ...handleCode, ...serverExports } : handleCode);
      deadCodeElimination(ast, used);
      const result = babel.transformFromAstSync(ast, code, options);
      return { code: result?.code ?? "", map: result?.map };
    },
  };
}
