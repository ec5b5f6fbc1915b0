import bb from 'bb';
import a from 'a'; // first reason
import a from 'a'; // second reason
