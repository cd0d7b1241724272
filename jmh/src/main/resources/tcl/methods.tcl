oo::class create Account {
    variable balance
    constructor {} {
        set balance 0
    }
    method deposit {amount} {
        incr balance $amount
    }
    method balance {} {
        return $balance
    }
}

oo::class create Savings {
    superclass Account
    method deposit {amount} {
        next [expr {$amount + [my Bonus $amount]}]
    }
    method Bonus {amount} {
        expr {$amount / 10}
    }
}

proc main {} {
    for {set i 0} {$i < 50} {incr i} {
        lappend accounts [Account new] [Savings new]
    }
    set total 0
    for {set round 0} {$round < 200} {incr round} {
        foreach account $accounts {
            $account deposit $round
            incr total [$account balance]
        }
    }
    foreach account $accounts {
        $account destroy
    }
    return $total
}
