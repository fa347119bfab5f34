// For other processes and runtimes: what `isAccelerated` says, and which engine gave the right answers.
import { isAccelerated } from '@unboxed/columns';
import { compareEveryShape } from './differential.js';
import { enginesOf } from './watch.js';

export const reportOnColumns = () => `${isAccelerated()}, ${enginesOf(compareEveryShape)}`;
