import { vi } from 'vitest';
import { testAnswers } from './answers.js';

vi.stubGlobal('WebAssembly', undefined);
testAnswers('fallback');
