export { annuityFactor, type ExplainedLoan, loanAtRate, loanWithPayment } from './annuity.js';
export { type Compounding, compounding, type VariableReturns, variableReturns } from './growth.js';
export {
  type FlooredReturns,
  flooredReturns,
  type Gamble,
  pathWithFloor,
  type RandomReturns,
  randomReturns,
} from './random-returns.js';
export { type AssetTransfers, assetTransfers, type Portfolio, portfolio } from './transfers.js';
