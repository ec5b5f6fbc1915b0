import a from './a';
// why
import bb from 'bb'; // end