import a from 'a'
import bb from 'bb' // note
;(function () {})()
