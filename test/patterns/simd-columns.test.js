import { testColumns } from './columns.js';

testColumns(true);
