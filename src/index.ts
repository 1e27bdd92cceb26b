export { UserError } from './common/user-error.js';
