import { isInteger } from './keys.js';
import { testKinds } from './kinds.js';

testKinds((types) => !isInteger(types));
