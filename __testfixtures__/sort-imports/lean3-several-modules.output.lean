import data.list.basic
import data.set

import tactic.ring data.nat.basic
       order.basic

import .near
open_locale classical
