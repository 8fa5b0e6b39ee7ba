// Writes everything that the site serves beside its code.
import './write-data.js';
import './write-flights.js';
import './write-manual.js';
