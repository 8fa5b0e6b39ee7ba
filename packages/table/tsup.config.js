import { library } from '@rangecast/config/tsup';

export default library(['src/index.ts', 'src/load.ts', 'src/facets.ts']);
