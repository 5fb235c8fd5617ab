// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {Kind, Pact} from "../src/Messages.sol";
import {Contracts, SLOT, WINDOW} from "./fixtures/Market.sol";
import {BUDGET, EDGE, FIRST_SLOT, FUNDS, Parties, PROVIDER} from "./fixtures/Parties.sol";
import {deploy, VM} from "./Vm.sol";

// The times that matter to a pact of the first slot.
uint256 constant WORK_ENDS = (FIRST_SLOT + 2) * SLOT;
uint256 constant REGISTRATION_ENDS = WORK_ENDS + WINDOW;
uint256 constant DEADLINE = REGISTRATION_ENDS + WINDOW;

// PUSH0 PUSH0 REVERT: an account that refuses every call and every payment.
bytes constant REVERTING_CODE = hex"5f5ffd";

/// @notice A market in the native coin with one open order.
abstract contract Base {
    Parties internal parties;
    Contracts internal c;
    bytes32 internal order;

    function setUp() public virtual {
        parties = Parties(deploy("Parties", abi.encode(address(0))));
        c = parties.contracts();
        order = parties.open(PROVIDER, 0, parties.terms(), BUDGET);
    }

    function _registered(Kind kind) internal returns (Pact memory pact) {
        pact = _pact(kind);
        parties.register(pact);
    }

    /// @dev Draws a challenge and mines the block that seeds it.
    function _challenge(Pact memory holding) internal {
        c.prefetch.challenge(holding);
        _mine(2);
    }

    function _mine(uint256 blocks) internal {
        VM.roll(VM.getBlockNumber() + blocks);
    }

    function _pact(Kind kind) internal view returns (Pact memory) {
        return parties.pact(kind, order);
    }

    /// @dev Checks where all the money is once no pact is open.
    function _assertOutcome(uint256 paid, uint256 forfeited) internal view {
        (uint256 rent, uint256 delivery) = c.orderBook.budgets(order);
        VM.assertEq(c.vault.locked(), rent + delivery, "locked");
        VM.assertEq(c.vault.balanceOf(EDGE), FUNDS + paid - forfeited, "edge");
        VM.assertEq(c.vault.balanceOf(PROVIDER) + rent + delivery, FUNDS - paid + forfeited, "provider");
    }
}
