import bb from 'bb' // note
import a from 'a'
;(function () {})()
