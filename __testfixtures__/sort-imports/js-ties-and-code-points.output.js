import upper from 'Zzz';
import a from 'aaa';
import b2 from 'bbb';
import b1 from 'bbb';
import e from '😀😀';
