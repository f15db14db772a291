from cliqueprune.cli import main

main(prog_name="cliqueprune")
