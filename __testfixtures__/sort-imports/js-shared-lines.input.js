import a from 'a'; import ccc from 'ccc'
import bb from 'bb';
import dddd from 'dddd'; start();
