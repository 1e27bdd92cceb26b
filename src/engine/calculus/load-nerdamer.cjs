// A require inside a function is both lazy and synchronous, under Node, esbuild and vitest alike.
exports.loadNerdamer = () => {
  const nerdamer = require('nerdamer/nerdamer.core.js');
  require('nerdamer/Algebra.js');
  require('nerdamer/Calculus.js');
  return nerdamer;
};
