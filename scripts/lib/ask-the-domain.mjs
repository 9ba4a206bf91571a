/** An ESLint rule that keeps what is special about one kind of text inside that kind's folder. */
import path from 'node:path';

/** @typedef {import('estree').Node} Node */

const DOMAIN_FOLDER = /\/src\/domains\/([^/]+)\//;
/** The domain that the others build on. */
const BASE = 'text';
/** The one file of a domain that the other domains may import. */
const OFFERED = 'public';

/** @param {string} file */
const withSlashes = (file) => file.replaceAll(path.sep, '/');

/**
 * Whether an expression is a variable or a property called `lens`, which holds a lens or its name.
 * @param {Node} node
 * @returns {boolean}
 */
function isLens(node) {
  if (node.type === 'ChainExpression') return isLens(node.expression);
  if (node.type === 'MemberExpression') return isLens(node.property);
  return node.type === 'Identifier' && /^lens(Name)?$|Lens$/.test(node.name);
}

/**
 * `auto` is a choice among the lenses, and not the name of one.
 * @param {Node} node
 */
const isName = (node) => node.type === 'Literal' && typeof node.value === 'string' && node.value !== 'auto';

/** @type {import('eslint').Rule.RuleModule} */
export const askTheDomain = {
  create(context) {
    const file = withSlashes(context.filename);
    if (/\/src\/(compat\/|domains\/all\.ts$)/.test(file)) return {};
    const own = DOMAIN_FOLDER.exec(file)?.[1];
    /** @param {Node} node */
    const report = (node) => {
      if (!own) context.report({ node, message: "Ask the lens's domain, and do not compare the lens's name." });
    };
    return {
      BinaryExpression(node) {
        if ((isLens(node.left) && isName(node.right)) || (isName(node.left) && isLens(node.right))) report(node);
      },
      SwitchStatement(node) {
        if (isLens(node.discriminant)) report(node);
      },
      /** @param {import('estree').CallExpression} node */
      'CallExpression[callee.property.name=/^(includes|indexOf|has|test)$/]'(node) {
        if (node.arguments.some(isLens)) report(node);
      },
      ImportDeclaration(node) {
        const target = withSlashes(path.resolve(context.filename, '..', String(node.source.value)));
        const other = DOMAIN_FOLDER.exec(target)?.[1];
        if (other && other !== own && other !== BASE && !(own && target.endsWith(`/${other}/${OFFERED}`)))
          context.report({ node, message: `Only the ${other} domain imports its files. Go through the registry.` });
      },
    };
  },
};
