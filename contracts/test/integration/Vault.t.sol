// SPDX-License-Identifier: MIT
pragma solidity ^0.8.37;

import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Errors} from "@openzeppelin/contracts/utils/Errors.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Books} from "../../src/Books.sol";
import {Kind, Pact} from "../../src/Messages.sol";
import {Vault} from "../../src/Vault.sol";
import {Base, REVERTING_CODE} from "../Base.sol";
import {BUDGET, EDGE, EDGE_AGENT, FUNDS, PROVIDER, RENT, STRANGER, TERMINAL} from "../fixtures/Parties.sol";
import {Payee} from "../mocks/Payee.sol";
import {Token} from "../mocks/Token.sol";
import {deploy, VM} from "../Vm.sol";

contract VaultTest is Base {
    function testFuzz_WithdrawsWhatWasDeposited(uint128 amount) external {
        parties.fund(STRANGER, amount);
        VM.prank(STRANGER);
        c.vault.withdraw(payable(TERMINAL), amount);
        VM.assertEq(TERMINAL.balance, amount);
        VM.assertEq(c.vault.balanceOf(STRANGER), 0);
    }

    function test_RefusesAValueOtherThanTheAmount() external {
        VM.expectPartialRevert(Vault.WrongValue.selector);
        c.vault.deposit{value: 1}(EDGE, 2);
    }

    function test_RefusesTheZeroAddress() external {
        VM.expectPartialRevert(Vault.ZeroAddress.selector);
        c.vault.deposit{value: 1}(address(0), 1);
        VM.expectPartialRevert(Vault.ZeroAddress.selector);
        c.vault.withdraw(payable(0), 0);
    }

    function test_OnlyTheMarketLocksAndReleases() external {
        VM.expectPartialRevert(Books.NotTheMarket.selector);
        c.vault.lock(EDGE, 1);
        VM.expectPartialRevert(Books.NotTheMarket.selector);
        c.vault.release(STRANGER, 1);
    }

    function test_LockedMoneyCannotBeWithdrawn() external {
        VM.expectPartialRevert(Vault.InsufficientBalance.selector);
        VM.prank(PROVIDER);
        c.vault.withdraw(payable(PROVIDER), FUNDS - 2 * BUDGET + 1);
    }

    function test_AgentCannotWithdraw() external {
        VM.expectPartialRevert(Vault.InsufficientBalance.selector);
        VM.prank(EDGE_AGENT);
        c.vault.withdraw(payable(EDGE), 1);
    }

    function test_PayeeThatRevertsHoldsUpOnlyItself() external {
        Pact memory holding = _registered(Kind.Holding);
        VM.etch(EDGE, REVERTING_CODE);
        parties.accept(holding);

        VM.expectPartialRevert(Errors.FailedCall.selector);
        VM.prank(EDGE);
        c.vault.withdraw(payable(EDGE), RENT);
        _assertOutcome(RENT, 0);
    }

    function test_PayeeThatReentersIsPaidOnce() external {
        Payee payee = Payee(payable(deploy("Payee", "")));
        parties.fund(address(payee), 200);
        VM.prank(address(payee));
        c.vault.withdraw(payable(payee), 100);
        VM.assertEq(address(payee).balance, 100);
        VM.assertTrue(payee.refusal() == ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector);
    }

    function test_TokenMarketRefusesTheNativeCoin() external {
        (Vault vault,) = _tokenVault();
        VM.expectPartialRevert(Vault.WrongValue.selector);
        vault.deposit{value: 1}(EDGE, 1);
    }

    function test_TokenThatReturnsFalseMovesNoBalance() external {
        (Vault vault, Token token) = _tokenVault();
        vault.deposit(address(this), 50);
        token.misbehave(true, 0);
        VM.expectPartialRevert(SafeERC20.SafeERC20FailedOperation.selector);
        vault.deposit(address(this), 50);
        VM.expectPartialRevert(SafeERC20.SafeERC20FailedOperation.selector);
        vault.withdraw(payable(EDGE), 50);
        VM.assertEq(vault.balanceOf(address(this)), 50);
    }

    function test_TokenThatTakesAFeeIsRefused() external {
        (Vault vault, Token token) = _tokenVault();
        token.misbehave(false, 1);
        VM.expectPartialRevert(Vault.InexactTransfer.selector);
        vault.deposit(EDGE, 100);
    }

    function _tokenVault() private returns (Vault vault, Token token) {
        token = Token(deploy("Token", ""));
        vault = Vault(deploy("Vault", abi.encode(token, c.orderBook, c.pactBook, c.trades, c.committee)));
        token.mint(address(this), 100);
        token.approve(address(vault), 100);
    }
}
