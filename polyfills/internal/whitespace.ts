/** WhiteSpace and LineTerminator: https://tc39.es/ecma262/#sec-trimstring */
export default " \t\n\x0b\f\r\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";
