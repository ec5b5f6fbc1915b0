import a from 'a';
import bb from 'bb';
import a from 'a'; // first reason
import bb from 'bb';
import a from 'a'; // second reason
