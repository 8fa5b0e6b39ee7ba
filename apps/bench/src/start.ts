// `npm start`: summarises a table of flights and then the world's cities, and sets the estimates
// beside the true counts. Then it has `rangecast compare` rank every estimator on the cities.
import { onCities } from './command-line.js';
import { showCities } from './tour/cities.js';
import { showFlights } from './tour/flights.js';

await showFlights();
showCities();

console.log('\n$ rangecast compare cities.csv --columns lon,lat');
await onCities((rangecast) => rangecast(['compare'], 'inherit'));
