import ccc from 'ccc'
import bb from 'bb';
import a from 'a';
import dddd from 'dddd'; start();
