import e from '😀😀';
import b2 from 'bbb';
import a from 'aaa';
import b1 from 'bbb';
import upper from 'Zzz';
