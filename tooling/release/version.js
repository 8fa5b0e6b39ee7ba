// Turns the pending changesets into versions and changelogs: the version pull request's contents.
import { execa } from 'execa';

await execa({ preferLocal: true, stdio: 'inherit' })`changeset version`;
