import { library } from '@rangecast/config/tsup';

export default library();
