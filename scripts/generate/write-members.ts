import { writeFileSync } from 'node:fs';
import { MEMBERS_PAGE, membersPage } from './members.js';

writeFileSync(MEMBERS_PAGE, await membersPage());
