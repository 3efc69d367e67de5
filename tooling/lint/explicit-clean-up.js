const EFFECT_HOOKS = new Set(['useEffect', 'useLayoutEffect', 'useInsertionEffect']);
const FUNCTIONS = new Set(['ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration']);

const isEffectCall = (node) =>
  node.type === 'CallExpression' && EFFECT_HOOKS.has(node.callee.name ?? node.callee.property?.name);

/** React treats the result of a ref callback as it does that of an effect. */
const isEffect = ({ parent }) =>
  isEffectCall(parent) || (parent.type === 'JSXExpressionContainer' && parent.parent.name?.name === 'ref');

/**
 * React calls whatever an effect returns. The compiler cannot hold that, because a browser may one day give a result to a
 * method that is typed `void`, as Chromium did to `scrollIntoView`. So a clean-up must be written out or have a name.
 */
export const explicitCleanUp = {
  create(context) {
    function checkResult(node) {
      if (!node || FUNCTIONS.has(node.type) || node.type === 'Identifier') return;
      context.report({ node, message: 'React would call this result. Make it a statement, or name the clean-up.' });
    }
    return {
      CallExpression(node) {
        const [effect] = node.arguments;
        if (!isEffectCall(node) || (FUNCTIONS.has(effect.type) && !effect.async)) return;
        context.report({ node, message: 'Write the effect in place, as a function that is not async.' });
      },
      ArrowFunctionExpression(node) {
        if (isEffect(node) && node.body.type !== 'BlockStatement') checkResult(node.body);
      },
      ReturnStatement(node) {
        let owner = node.parent;
        while (owner && !FUNCTIONS.has(owner.type)) owner = owner.parent;
        if (owner && isEffect(owner)) checkResult(node.argument);
      },
    };
  },
};
