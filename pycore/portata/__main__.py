from portata.cli import main

raise SystemExit(main())
