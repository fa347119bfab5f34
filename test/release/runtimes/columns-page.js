import { reportOnColumns } from '../../columns/report.js';

globalThis.outcome = reportOnColumns();
